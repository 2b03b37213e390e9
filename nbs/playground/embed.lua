-- A picture from playground/pictures/, alone in its paragraph, marks the place of the form of that
-- name. The scripts replace the picture, so it stays wherever they do not run.
local SCRIPTS = {}
for line in io.lines(quarto.utils.resolve_path("scripts.txt")) do
  table.insert(SCRIPTS, line:match("%S+"))
end

local function embed(inlines)
  local image = #inlines == 1 and inlines[1].t == "Image" and inlines[1]
  local form = image and image.src:match("playground/pictures/(%w+)%.png$")
  if not form then
    return nil
  end
  quarto.doc.add_html_dependency({
    name = "playground", scripts = SCRIPTS, stylesheets = { "playground.css" },
  })
  image.classes:insert("nolightbox")
  local attributes = { id = "playground-" .. form, class = "playground", ["data-form"] = form }
  return pandoc.Div(pandoc.Plain(image), attributes)
end

-- Pandoc makes a figure of a lone image, if it has alternative text.
function Figure(figure)
  local only = #figure.content == 1 and figure.content[1]
  return only and only.t == "Plain" and embed(only.content) or nil
end

function Para(paragraph)
  return embed(paragraph.content)
end
