"""Joins the validated documents into the one model that everything else reads."""
