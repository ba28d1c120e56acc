rule check:
    input:
        members=work("members.json"),
        cells=work("cells.csv"),
        # Nothing is published before the content is sound, but a new template is no reason to check again.
        content=ancient(work("warnings.json")),
    output:
        published("cells.csv"),
    log:
        work("logs/check.log"),
    resources:
        mem_mb=1000,
        runtime=5,
    shell:
        stage("check")
