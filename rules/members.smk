rule members:
    input:
        watch("inputs"),
    output:
        work("members.json"),
    log:
        work("logs/members.log"),
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        stage("members")


rule content:
    input:
        watch("inputs"),
        watch("look"),
        watch("prior"),
    output:
        work("warnings.json"),
    params:
        against=f"--against={build.against}",
    log:
        work("logs/content.log"),
    resources:
        mem_mb=300,
        runtime=5,
    shell:
        stage("content", "{params.against:q}")
