rule check:
    input:
        members=work("members.json"),
        cells=work("cells.csv"),
        index=work("cells-index.json"),
        content=work("warnings.json"),
    output:
        published("cells.csv"),
    log:
        work("logs/check.log"),
    resources:
        mem_mb=1000,
        runtime=5,
    shell:
        stage("check")
