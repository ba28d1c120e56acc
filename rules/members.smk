rule members:
    input:
        sources("inputs"),
    output:
        work("members.json"),
    log:
        work("logs/members.log"),
    resources:
        mem_mb=500,
        runtime=5,
    shell:
        stage("members")
