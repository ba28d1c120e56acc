// Names as people type them: in any case, with or without their spaces, marks and brackets.
function squeezed(text) {
  return text.replace(/[¼-¾⅐-⅞]/g, " $&").normalize("NFKD").toLowerCase()
    .replace(/[‐-―−]/g, "-").replace(/(?<=\d)[ -](?=\d+[/⁄]\d)/g, "").replace(/[\s()*†‡§¶•"'′″\u0300-\u036f]/g, "")
    .replace(/×/g, "x").replace(/⁄/g, "/").replace(/,/g, ".").replace(/-0(?=\d\d)/g, "-").replace(/(?<!\d)0(?=\.\d)/g, "");
}

const namesOf = (member) => (member.squeezed ??= [member.name, ...member.names].map(squeezed));

function membersContaining(members, typed) {
  const wanted = squeezed(typed);
  return members.filter((member) => namesOf(member).some((name) => name.includes(wanted)));
}

// The member with that printed name; else each that has it without its grade; else the only one that has it in part.
function membersNamed(members, typed) {
  const wanted = squeezed(typed);
  const inPart = membersContaining(members, typed);
  const ways = [
    inPart.filter((member) => namesOf(member)[0] === wanted),
    inPart.filter((member) => namesOf(member).includes(wanted)),
    inPart.length === 1 ? inPart : [],
  ];
  return ways.find((found) => found.length) ?? [];
}
