// Rank the entries that search.ipynb has written, in place of Quarto's search for a whole phrase.
{
  // A question's small words say nothing about its subject.
  const SMALL_WORDS = new Set(
    "a an and are can do does for how i in is it mean my of on the to what when which why with".split(
      " ",
    ),
  );
  // What a word is worth, by where it stands. In the text it is worth at most 1.
  const POINTS = { wholeHeading: 8, section: 4, title: 3, description: 0.5 };
  const EXCERPT = 250; // characters

  const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const singular = (word) => (word.length > 3 ? word.replace(/s$/, "") : word);

  // The words of a query or a heading that say what it is about.
  function keywords(text) {
    const words = wordsOf(text);
    const large = words.filter((word) => !SMALL_WORDS.has(word));
    return (large.length ? large : words).map(singular);
  }

  // A keyword also matches the start of a word, since the reader may still be typing.
  const count = (keyword, text) =>
    wordsOf(text).filter((word) => word.startsWith(keyword)).length;

  // 0 unless the entry has every keyword.
  function score(entry, wanted) {
    let total = 0;
    for (const keyword of wanted) {
      const mentions = count(keyword, entry.text);
      let points = mentions / (mentions + 1);
      for (const place of ["section", "title", "description"]) {
        if (count(keyword, entry[place])) points += POINTS[place];
      }
      if (points === 0) return 0;
      total += points;
    }
    const heading = keywords(entry.section || entry.title);
    if (heading.every((word) => wanted.includes(word))) total += POINTS.wholeHeading;
    return total * entry.weight;
  }

  // An entry as the search box shows it. Its page then marks the words after ?q=.
  function result(entry, wanted) {
    const text = entry.text.toLowerCase();
    const marked = wanted.find((keyword) => text.includes(keyword)) ?? wanted[0];
    const [page, anchor] = entry.href.split("#");
    const href = `${page}?q=${encodeURIComponent(wanted[0])}#${anchor}`;
    let excerpt = entry.text.slice(0, EXCERPT);
    const isDefinition = entry.text.length <= EXCERPT;
    if (!isDefinition && text.includes(marked))
      excerpt = window.highlightMatch(marked, entry.text);
    return { title: entry.title, section: entry.section, href, text: excerpt };
  }

  // Quarto's search box calls the function of this name. highlightMatch is Quarto's too.
  window.fuseSearch = (query, fuse, options) => {
    const wanted = keywords(query);
    if (wanted.length === 0) return [];
    return fuse
      .getIndex()
      .docs.map((entry) => ({ entry, points: score(entry, wanted) }))
      .filter(({ points }) => points > 0)
      .sort((first, second) => second.points - first.points)
      .slice(0, options.limit)
      .map(({ entry }) => result(entry, wanted));
  };
}
