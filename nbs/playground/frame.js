// In a notebook: replace the still picture, and keep the frame as tall as its form.
"use strict";
document.addEventListener("DOMContentLoaded", () => {
  if (!Playground.players) return;
  frameElement.previousElementSibling?.remove();
  new ResizeObserver(() => {
    const { height } = document.body.getBoundingClientRect();
    frameElement.style.height = `${Math.ceil(height)}px`;
  }).observe(document.body);
});
