rule capacities:
    input:
        members=work("members.json"),
        sections=work("sections.json"),
    output:
        work("capacities.json"),
    log:
        work("logs/capacities.log"),
    threads: 8
    resources:
        mem_mb=500,
        runtime=10,
    shell:
        stage("capacities")
