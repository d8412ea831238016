from django.conf import settings
from django.db import models

import places.models
from common import base
from places.models import TeaRoom as Room


class EventQuerySet(models.QuerySet):
    def free(self):
        return self.filter(price=0)


class LiveManager(models.Manager):
    def get_queryset(self):
        return EventQuerySet(self.model, using=self._db).exclude(cancelled=True)

    def free(self):
        return self.get_queryset().free()


class Event(base.Owned):
    title = models.CharField(max_length=base.SHORT)
    venue = models.ForeignKey(places.models.Cafe, models.CASCADE, related_name="events", related_query_name="event")
    after = models.ForeignKey(Room, models.SET_NULL, null=True, related_name="afters")
    price = models.IntegerField(default=0)
    cancelled = models.BooleanField(default=False)
    guests = models.ManyToManyField(settings.AUTH_USER_MODEL, through="Ticket", through_fields=("event", "holder"))
    stops = models.ManyToManyField("places.Park", related_name="tours")

    live = LiveManager()
    objects = models.Manager()


class Ticket(models.Model):
    number = models.IntegerField(primary_key=True)
    seller = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="sold", null=True)
    holder = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE)
    event = models.ForeignKey(Event, models.CASCADE)
    paid = models.BooleanField()

    class Meta:
        db_table = "tickets"
        managed = False
