rule capacities:
    input:
        members=work("members.json"),
        sections=work("sections.json"),
    output:
        work("capacities.json"),
    log:
        work("logs/capacities.log"),
    resources:
        mem_mb=500,
        runtime=10,
    shell:
        stage("capacities")
