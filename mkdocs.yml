# The one configuration of the site. The build stages the pages as Markdown and derives a
# configuration for each language from this file, adding the name, address, language and folders.
# It has no plugins and no hooks, so Zensical reads it too. See docs/site.md.

site_name: Torquebook
# The default, site/, holds the site's own sources and would be erased.
site_dir: .mkdocs-output

theme:
  name: material
  custom_dir: site/theme
  font: false
  static_templates: []

plugins: []

extra:
  # mkdocs or zensical
  builder: mkdocs
