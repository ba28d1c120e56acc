# What a build makes only when it is asked to.


rule marked:
    input:
        **BOOK,
        releases=work("releases.ok"),
    output:
        [published(f"{{pub}}.marked.{ending}") for ending in build.document_formats],
    log:
        work("logs/marked.log"),
    threads: 2
    resources:
        mem_mb=1000,
        runtime=30,
    shell:
        stage("marked", AGAINST, DOCUMENT_FORMATS)


rule notice:
    input:
        **BOOK,
        releases=work("releases.ok"),
    output:
        [published(f"{{pub}}.notice.{ending}") for ending in build.document_formats],
    log:
        work("logs/notice.log"),
    resources:
        mem_mb=1000,
        runtime=15,
    shell:
        stage("notice", AGAINST, DOCUMENT_FORMATS)


rule calculations:
    input:
        **BOOK,
    output:
        [published(f"{{pub}}.calculations.{ending}") for ending in build.document_formats],
    log:
        work("logs/calculations.log"),
    threads: 2
    resources:
        mem_mb=1000,
        runtime=30,
    shell:
        stage("calculations", DOCUMENT_FORMATS)


rule data_sheets:
    input:
        **BOOK,
        releases=work("releases.ok"),
    output:
        work("data-sheets.ok"),
    log:
        work("logs/data-sheets.log"),
    threads: 2
    resources:
        mem_mb=1000,
        runtime=60,
    shell:
        stage("data_sheets", AGAINST)
