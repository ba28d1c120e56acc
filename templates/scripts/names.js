// Page format 2.
// Names as people type them: in any case, with or without their spaces, marks and brackets.
function squeezed(text) {
  return text.replace(/[¼-¾⅐-⅞]/g, " $&").normalize("NFKD").toLowerCase()
    .replace(/[‐-―−]/g, "-").replace(/(?<=\d)[ -](?=\d+[/⁄]\d)/g, "").replace(/[\s()*†‡§¶•"'′″\u0300-\u036f]/g, "")
    .replace(/×/g, "x").replace(/⁄/g, "/").replace(/,/g, ".").replace(/-0(?=\d\d)/g, "-").replace(/(?<!\d)0(?=\.\d)/g, "");
}

// Also without what people put between the parts of a name, or leave out: 600-S-162_054 mil, 2 by 10, No. 2.
function bare(text) {
  const plain = text.replace(/(?<=\d)\s*(by|par)\s*(?=\d)/gi, "x").replace(/(#|\bn[o°º]\.?)\s*(?=\d)/gi, "")
    .replace(/(?<=\d)\s*mils?\b/gi, "").replace(/[\s_]+(?=0\d\d)/g, "-");
  return squeezed(plain).replace(/[-_]/g, "");
}

const namesOf = (member) => (member.bare ??= [member.name, ...member.names].map(bare));
const membersWith = (members, parts) => members.filter((member) => namesOf(member).some((name) => parts.every((part) => name.includes(part))));

// Those whose name has all that was typed; else those that have each of its words, in any order.
function membersContaining(members, typed) {
  const inOnePiece = membersWith(members, [bare(typed)]);
  const words = typed.replace(/(?<=\d)\s*(x|×|by|par)\s*(?=\d)/gi, "x").replace(/\bn[o°º]\.?\s*(?=\d)/gi, "").split(/,?\s+|(?<=[a-z])-(?=\d)/i);
  return inOnePiece.length ? inOnePiece : membersWith(members, words.map(bare));
}

// The member with that printed name; else each that has it without its grade; else the only one that has it in part.
function membersNamed(members, typed) {
  const wanted = bare(typed);
  const inPart = wanted ? membersWith(members, [wanted]) : [];
  const ways = [
    inPart.filter((member) => namesOf(member)[0] === wanted),
    inPart.filter((member) => namesOf(member).includes(wanted)),
    inPart.length === 1 ? inPart : [],
  ];
  return ways.find((found) => found.length) ?? [];
}
