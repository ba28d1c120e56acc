rule changes:
    input:
        **BOOK,
        releases=work("releases.ok"),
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
        stage("changes", AGAINST, "--formats=" + ",".join(build.report_formats))


rule marked:
    input:
        **BOOK,
        releases=work("releases.ok"),
    output:
        [published(f"{{pub}}.marked.{ending}") for ending in build.marked_formats],
    log:
        work("logs/marked.log"),
    threads: 2
    resources:
        mem_mb=1000,
        runtime=30,
    shell:
        stage("marked", AGAINST, "--formats=" + ",".join(build.marked_formats))
