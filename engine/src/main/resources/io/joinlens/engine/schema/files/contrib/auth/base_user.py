"""The columns of Django's base class for users."""

from django.db import models
from django.db.models import Manager as BaseUserManager


class AbstractBaseUser(models.Model):
    password = models.CharField(max_length=128)
    last_login = models.DateTimeField(null=True)

    class Meta:
        abstract = True
