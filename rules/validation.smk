# Snakemake removes a file before it remakes it. These come first, so that bad input costs no earlier output.


rule content:
    input:
        sources("inputs"),
    output:
        work("warnings.json"),
    log:
        work("logs/content.log"),
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        stage("content")


rule templates:
    input:
        sources("look"),
    output:
        work("templates.ok"),
    log:
        work("logs/templates.log"),
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        stage("templates")


rule releases:
    input:
        sources("prior"),
    output:
        work("releases.ok"),
    log:
        work("logs/releases.log"),
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        stage("releases", AGAINST)
