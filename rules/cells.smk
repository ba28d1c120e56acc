rule cells:
    input:
        members=work("members.json"),
    output:
        cells=work("cells.csv"),
        index=work("cells-index.json"),
        notes=work("notes.json"),
        tallies=work("tallies.json"),
    log:
        work("logs/cells.log"),
    resources:
        mem_mb=1000,
        runtime=30,
    shell:
        stage("cells")
