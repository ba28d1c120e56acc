rule sections:
    input:
        members=work("members.json"),
    output:
        work("sections.json"),
    log:
        work("logs/sections.log"),
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        stage("sections")
