// The site's part of a web edition. It shares nothing with the edition's own script, which may be of any version.
(() => {
  const site = JSON.parse(document.getElementById("site-data").textContent);
  const note = document.getElementById("site-note");
  const makeRoom = () => document.documentElement.style.setProperty("--bar", `${note.offsetHeight}px`);
  new ResizeObserver(makeRoom).observe(note);
  makeRoom();

  function whenTheAddressChanges(act) {
    for (const name of ["popstate", "hashchange", "address"]) addEventListener(name, act);
    act();
  }

  function readAddress() {
    const given = new URLSearchParams(location.hash.slice(1));
    return location.hash.includes("=") ? given : new URLSearchParams([...given.keys()].map((anchor) => ["at", anchor]));
  }

  // A superseded edition leads to the same member or table in the current one. Its cells may lie elsewhere there.
  if (!site.products) {
    const link = note.querySelector("a");
    const target = link.getAttribute("href");
    whenTheAddressChanges(() => {
      const given = readAddress();
      given.delete("cell");
      link.href = `${given}` ? `${target}#${given}` : target;
    });
    return;
  }

  const made = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const inLanguages = (words) => words.flatMap((text, at) => [made("span", { lang: site.languages[at] }, text), " "]);
  const told = (words, ...more) => made("p", { className: "fate" }, ...inLanguages(words), ...more);
  const plain = (name) => name.toLowerCase().replace(/[\s()*†‡]/g, "").replace(/-0(?=\d\d)/g, "-");

  // By its key, or else by a name. Today's products come before those that are gone.
  function productNamed(wanted) {
    const isNamed = ({ names }) => names.some((name) => plain(name).replace(/\d+(ksi|mpa)$/, "") === plain(wanted) || plain(name) === plain(wanted));
    const named = site.products.filter(isNamed);
    return site.products.find(({ key }) => key === wanted) ?? named.find(({ fate }) => !fate) ?? named.at(-1);
  }

  function followMembers(given, notes) {
    const asked = given.getAll("member").map((key) => ({ key, product: productNamed(key) }));
    const kept = asked.map(({ key, product }) => (product?.fate ? product.successor : key)).filter(Boolean);
    if (asked.length && !kept.length && asked[0].product) location.replace(asked[0].product.page);
    notes.push(...asked.filter(({ product }) => product?.fate).map(({ product }) => told(product.fate)));
    given.delete("member");
    for (const key of new Set(kept)) given.append("member", key);
    const shown = [...new Set(kept)].map((key) => site.products.find((each) => each.key === key)).filter(Boolean);
    const links = shown.flatMap(({ name, page }) => [made("a", { href: page }, name), " "]);
    if (links.length) notes.push(made("p", { className: "to-product" }, ...inLanguages(site.phrases["sheet-and-changes"]), ...links));
  }

  function tellOf(table, notes) {
    const last = table.last ? [made("a", { href: `${table.last}#${encodeURIComponent(table.id)}` }, ...inLanguages(site.phrases["last-printed"]))] : [];
    notes.push(told(table.fate, ...last));
  }

  function followTables(given, notes) {
    const ofQuestion = site.tables.find(({ id, fate }) => fate && id === given.get("table"));
    if (ofQuestion) {
      tellOf(ofQuestion, notes);
      if (ofQuestion.successor) given.set("table", ofQuestion.successor);
      else for (const name of [...given.keys()].filter((each) => !["lang", "member"].includes(each))) given.delete(name);
    }
    const anchor = given.get("at");
    if (!anchor || document.getElementById(anchor)) return;
    const table = site.tables.find(({ id }) => id === anchor) ?? site.tables.find(({ id }) => anchor.startsWith(`${id}--`));
    if (table?.fate) tellOf(table, notes);
    else if (table?.id !== anchor) notes.push(told(site.phrases["part-gone"]));
    given.delete("cell");
    if (table?.anchor) given.set("at", table.anchor);
    else given.delete("at");
  }

  let followed = null;
  whenTheAddressChanges(() => {
    if (location.hash === followed) return;
    const given = readAddress();
    const before = [...given].sort().join();
    const notes = [];
    followMembers(given, notes);
    followTables(given, notes);
    if ([...given].sort().join() !== before) history.replaceState(history.state, "", `#${given}`);
    followed = location.hash;
    note.replaceChildren(...notes);
    makeRoom();
  });

  // A former name that is typed into the edition's own box.
  document.addEventListener("change", (event) => {
    const product = event.target.id === "open-member" && productNamed(event.target.value);
    if (!product?.fate) return;
    event.stopPropagation();
    event.target.value = "";
    location.hash = `${new URLSearchParams({ member: product.key })}`;
  }, { capture: true });
})();
