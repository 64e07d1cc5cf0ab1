<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>{{ site }}</loc></url>
{% for language in languages %}
{% for folder in folders %}
<url><loc>{{ site }}{{ language.code }}/{{ folder }}</loc></url>
{% endfor %}
{% endfor %}
</urlset>
