import uuid

from django.db import models
from django.db.models import F


class Team(models.Model):
    code = models.CharField(max_length=5, unique=True)
    name = models.CharField(max_length=30)
    parent = models.ForeignKey("self", models.CASCADE, null=True)

    def save(self, *args, **kwargs):
        if self._state.adding and not self.code:
            self.code = self.name[:3].upper()
        super().save(*args, **kwargs)


class Member(models.Model):
    class Level(models.IntegerChoices):
        NEW = 1, "New"
        OLD = 2, "Old"

    name = models.CharField(max_length=30)
    level = models.IntegerField(choices=Level, default=Level.NEW)
    notes = models.JSONField(default=dict)
    team = models.ForeignKey(Team, models.CASCADE, to_field="code")
    friends = models.ManyToManyField("self")


class Game(models.Model):
    home = models.ForeignKey(Team, models.CASCADE, related_name="home_games")
    away = models.ForeignKey(Team, models.CASCADE, related_name="away_games")
    goals = models.IntegerField(db_default=2)
    points = models.GeneratedField(expression=F("goals") * 3, output_field=models.IntegerField(), db_persist=True)


class Loan(models.Model):
    team = models.ForeignKey(Team, models.CASCADE)
    member = models.ForeignKey(Member, models.RESTRICT)


class Locker(models.Model):
    member = models.ForeignKey(Member, models.SET_DEFAULT, default=1)


class Post(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    created = models.DateField(auto_now_add=True)
    changed = models.DateTimeField(auto_now=True)


class Ticket(models.Model):
    pass
