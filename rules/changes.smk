rule changes:
    input:
        **BOOK,
        releases=work("releases.ok"),
        pages=PAGES,
    output:
        report=[published(f"changes.{ending}") for ending in build.report_formats],
        summary=work("changes.json"),
    priority: 2
    log:
        work("logs/changes.log"),
    resources:
        mem_mb=1000,
        runtime=15,
    shell:
        stage("changes", AGAINST, REPORT_FORMATS)
