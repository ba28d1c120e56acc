# The longest jobs have the highest priority, so that two cores finish together.


rule html:
    input:
        **BOOK,
    output:
        published("{pub}.html"),
    log:
        work("logs/html.log"),
    priority: 1
    resources:
        mem_mb=1000,
        runtime=10,
    shell:
        stage("html")


rule xlsx:
    input:
        **BOOK,
    output:
        published("{pub}.xlsx"),
    log:
        work("logs/xlsx.log"),
    resources:
        mem_mb=1000,
        runtime=10,
    shell:
        stage("xlsx")


rule pdf:
    input:
        **BOOK,
    output:
        published("{pub}.pdf"),
        work("pages.json"),
    log:
        work("logs/pdf.log"),
    threads: build.pdf_threads
    priority: 2
    resources:
        mem_mb=1000,
        runtime=30,
    shell:
        stage("pdf")
