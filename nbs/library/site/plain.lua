-- Write the library's pages, which plain_pages.ipynb has listed in pages.json.
local function read(name)
  local file <close> = assert(io.open(name, "rb"))
  return file:read("a")
end

-- These define the filters Link and Table, which Quarto's pages go through too.
dofile("links.lua")
dofile("tables.lua")
local template = pandoc.template.compile(read("plain.html"))

for _, page in ipairs(pandoc.json.decode(read("pages.json"), false)) do
  local document = pandoc.read(page.markdown, "markdown"):walk({ Link = Link, Table = Table })
  local html = pandoc.write(document, "html", {
    template = template,
    variables = page.variables,
    html_math_method = "mathml",
    table_of_contents = true,
    wrap_text = "none",
  })
  local file <close> = assert(io.open(page.target, "wb"))
  file:write(html)
end
