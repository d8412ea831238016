from django.conf import settings
from django.db import models as db

SHORT = 40
OPTIONAL = {"null": True, "blank": True}


class CodeField(db.CharField):
    description = "A short code"


class Labelled:
    def label(self):
        return f"<{self.name}>"


class Owned(db.Model):
    owner = db.ForeignKey(settings.AUTH_USER_MODEL, db.SET_NULL, related_name="%(class)s_owned", **OPTIONAL)
    opened = db.DateField(**OPTIONAL)

    class Meta:
        abstract = True
        get_latest_by = "opened"
