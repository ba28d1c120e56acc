// The search of the site's products. What is typed stays in the address, so that Back returns to it.
(() => {
  const search = document.getElementById("search");
  if (!search) return;
  const input = search.querySelector("input");
  const status = search.querySelector("[role=status]");
  const found = document.getElementById("found");
  const products = [...found.querySelectorAll("li")].map((item) => ({ item, names: item.dataset.names.split("\n").map(squeezed) }));

  function show() {
    const whole = squeezed(input.value);
    const words = input.value.split(/\s+/).map(squeezed);
    const matches = (name) => name.includes(whole) || words.every((word) => name.includes(word));
    for (const { item, names } of products) item.hidden = !names.some(matches);
    for (const group of found.children) group.hidden = !group.querySelector("li:not([hidden])");
    found.hidden = !whole && found.classList.contains("only-found");
    const count = products.filter(({ item }) => !item.hidden).length;
    if (!whole) status.textContent = "";
    else status.textContent = count ? status.dataset.some.replaceAll("#", count) : status.dataset.none;
  }

  input.addEventListener("input", () => {
    history.replaceState(null, "", `#${new URLSearchParams({ find: input.value })}`);
    show();
  });
  input.value = new URLSearchParams(location.hash.slice(1)).get("find") ?? "";
  search.hidden = false;
  show();
})();
