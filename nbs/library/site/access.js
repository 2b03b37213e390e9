// What Quarto's pages lack for a keyboard and for a phone.
document.addEventListener("DOMContentLoaded", () => {
  // The first stop of the Tab key skips the sidebar.
  const main = document.querySelector("main");
  main.tabIndex = -1;
  const skip = document.createElement("a");
  skip.className = "skip-link";
  skip.href = `#${main.id}`;
  skip.textContent = "Skip to the text";
  document.body.prepend(skip);

  // A section of the sidebar is a link with no address, which the keyboard cannot reach.
  for (const section of document.querySelectorAll(".sidebar-link[data-bs-toggle]")) {
    section.tabIndex = 0;
    section.setAttribute("role", "button");
    section.addEventListener("keydown", (event) => {
      if (event.key === "Enter" || event.key === " ") {
        event.preventDefault();
        section.click();
      }
    });
  }

  // On a small screen the lightbox has no more room than the page, so a figure grows in its place.
  const smallScreen = matchMedia("(max-width: 768px), (max-height: 500px)");
  const enlarge = (event) => {
    const figure = event.target.closest("a.lightbox");
    if (figure && smallScreen.matches) {
      event.preventDefault();
      event.stopPropagation();
      figure.classList.toggle("enlarged");
    }
  };
  main.addEventListener("click", enlarge, { capture: true }); // before the lightbox hears of it
});
