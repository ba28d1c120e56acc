"""Members to brochures. `loadbook build` runs this, and so does plain `snakemake --cores 2`.

Optional: --config publications=a,b formats=csv,html against=NAME
                   marked_up=1 notice=1 calculations=1 review=1 press=1 data_sheets=1
"""

from loadbook.workflow.build.snakefile import Build, hold_the_project

build = Build(config)
if workflow.is_main_process:
    hold_the_project()


wildcard_constraints:
    pub=r"[^/.][^/]*",


rule all:
    localrule: True
    input:
        build.targets,


include: "rules/common.smk"
include: "rules/members.smk"
include: "rules/validation.smk"
include: "rules/cells.smk"
include: "rules/check.smk"
include: "rules/formats.smk"
include: "rules/changes.smk"
include: "rules/extras.smk"


onstart:
    build.keep_what_is_edited()


onsuccess:
    build.finish()
