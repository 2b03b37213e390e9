-- Load the site's own scripts. They come after Quarto's, since search.js replaces a part of those.
function Pandoc()
  quarto.doc.add_html_dependency({
    name = "site",
    scripts = { { path = "access.js", afterBody = true }, { path = "search.js", afterBody = true } },
  })
end
