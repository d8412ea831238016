from django.db import models


class User(models.Model):
    username = models.CharField(max_length=30, unique=True)
    joined = models.DateField(null=True, db_column="date_joined")

    def __str__(self):
        return self.username
