-- A table of sentences is unreadable in narrow columns. Mark it, and give each cell its column's
-- heading, so that styles.css can set each row as a paragraph on a phone.
local SENTENCE = 45 -- characters

local function text_of(cell)
  return pandoc.utils.stringify(cell.contents)
end

-- Pandoc's plain text has β for a formula's \beta.
local function heading_of(cell)
  local text = pandoc.write(pandoc.Pandoc(cell.contents), "plain", { wrap_text = "none" })
  return (text:gsub("%s+$", ""))
end

function Table(grid)
  if #grid.head.rows ~= 1 or #grid.bodies ~= 1 then
    return nil
  end
  local headings = grid.head.rows[1].cells:map(heading_of)
  local wordy = false
  for _, row in ipairs(grid.bodies[1].body) do
    if #row.cells ~= #headings then -- a cell spans several rows or columns
      return nil
    end
    for column, cell in ipairs(row.cells) do
      cell.attributes["data-heading"] = headings[column]
      wordy = wordy or utf8.len(text_of(cell)) > SENTENCE
    end
  end
  if wordy then
    grid.classes:insert("wordy")
    return grid
  end
end
