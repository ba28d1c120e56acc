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


rule review:
    input:
        **BOOK,
        releases=work("releases.ok"),
        warnings=work("warnings.json"),
        tallies=work("tallies.json"),
    output:
        [published(f"{{pub}}.review.{ending}") for ending in build.document_formats],
    log:
        work("logs/review.log"),
    threads: 2
    resources:
        mem_mb=1000,
        runtime=30,
    shell:
        stage("review", AGAINST, DOCUMENT_FORMATS)


rule press:
    input:
        **BOOK,
    output:
        published("{pub}.press.pdf"),
    log:
        work("logs/press.log"),
    threads: 2
    resources:
        mem_mb=1000,
        runtime=30,
    shell:
        stage("press")


rule data_sheets:
    input:
        **BOOK,
        releases=work("releases.ok"),
    output:
        work("data-sheets.ok"),
    log:
        work("logs/data-sheets.log"),
    resources:
        mem_mb=1000,
        runtime=60,
    shell:
        stage("data_sheets", AGAINST)
