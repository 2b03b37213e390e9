-- A link to a notebook leads to its page. Quarto would do this only for the pages that it renders.
function Link(link)
  if not link.target:match("^%a+:") then
    link.target = link.target:gsub("%.ipynb$", ".html"):gsub("%.ipynb#", ".html#")
  end
  return link
end
