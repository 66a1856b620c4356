addEventListener("keydown", (event) => {
  const turn = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 }[event.key];
  if (!turn || event.altKey || event.ctrlKey || event.metaKey) return;
  const steps = [...document.querySelectorAll("section")];
  const next = (turn > 0 ? steps : steps.reverse()).find((step) => turn * step.getBoundingClientRect().top > 2);
  if (next) next.scrollIntoView();
  else if (turn < 0) scrollTo(0, 0);
  event.preventDefault();
});
