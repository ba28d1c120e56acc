report:
  place-subtitle: Subtitle
  place-reports: Evaluation reports
  place-chapters: Chapters
  place-commentary: Commentary
  place-examples: Examples and worked sheets
  place-products: Product details
  place-headings: Headings
  place-conditions: Products with other conditions
  place-pages: Pages of text
  place-pictures: Drawings and pictures
  place-phrases: The publisher’s wording
  place-templates: The publisher’s page templates
record:
  imported: Release {release} holds only values that were copied from print. Its other values, and its headings, notes, pages and pictures, could not be compared.
  partial: Release {release} kept its values, titles and notes. Its commentary, pages and pictures, and the publisher’s own wording and templates, could not be compared.
  languages: Release {release} is in other languages, so its words could not be compared.
  reworded: 'Places where a new version of Loadbook words the same inputs differently: {count}.'
  reworded-place: The standard notes and headings, which are worded anew
  carried-supplied: '{table}: these products have changed, but values that were supplied for them have not: {names}.'
  carried-withdrawn: '{table}: these products are no longer listed, but values that were supplied for them remain: {names}.'
  carried-tested: 'These products have changed, but their tested or certified values have not: {names}.'
  still-holds: 'The values still hold: {reason}'
