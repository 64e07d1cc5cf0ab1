"""rules.yaml."""

from torquebook.content.schema.base import Model


class RulesFile(Model):
    pass
