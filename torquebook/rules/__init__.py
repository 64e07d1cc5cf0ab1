"""The model and its rules.yaml files in; a fault for each figure that makes no sense out."""
