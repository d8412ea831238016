from django.db import models
from django.db.models import F, Q
from django.db.models.functions import Lower
from django.utils.translation import gettext_lazy as _

from common.base import OPTIONAL, SHORT, CodeField, Labelled, Owned

BIG = 50


class District(models.Model):
    code = CodeField(max_length=3, unique=True)
    name = models.CharField(max_length=SHORT, db_column="Title")
    parent = models.ForeignKey("self", models.CASCADE, related_name="parts", **OPTIONAL)
    neighbours = models.ManyToManyField("self")

    class Meta:
        db_table = "town district"
        ordering = [Lower("name")]


class Place(Labelled, Owned):
    name = models.CharField(max_length=SHORT)
    district = models.ForeignKey(District, models.CASCADE, to_field="code", db_column="district", **OPTIONAL)

    class Meta(Owned.Meta):
        ordering = ["name"]

    def __str__(self):
        return self.name


class CafeQuerySet(models.QuerySet):
    def big(self, seats=BIG):
        return self.filter(seats__gte=seats)

    def named(self, text):
        return self.filter(Q(name__icontains=text) | Q(district__name__icontains=text))


class Cafe(Place):
    class Kind(models.TextChoices):
        TEA = "t", _("Tea room")
        COFFEE = "c", _("Coffee house")

    kind = models.CharField(max_length=1, choices=Kind, default=Kind.COFFEE)
    seats = models.IntegerField()
    supplier = models.ForeignKey(Place, models.SET_NULL, related_name="+", **OPTIONAL)

    objects = CafeQuerySet.as_manager()

    def label(self):
        match self.kind:
            case _:
                return "unused"

    def title(self) -> str:
        return super().label().upper()


class Roastery(Cafe):
    tonnes = models.DecimalField(max_digits=5, decimal_places=1, null=True)


class Museum(Owned):
    site = models.OneToOneField(Place, models.CASCADE, primary_key=True, related_name="museum")
    rooms = models.SmallIntegerField()

    class Meta:
        ordering = [F("opened").desc(nulls_last=True), "site"]


class Park(Place):
    ground = models.OneToOneField(Place, models.CASCADE, parent_link=True, related_name="as_park")
    hectares = models.IntegerField(null=True)

    class Meta:
        ordering = []


class TeaManager(models.Manager.from_queryset(CafeQuerySet)):
    def get_queryset(self):
        return super().get_queryset().filter(kind=Cafe.Kind.TEA)


class TeaRoom(Cafe):
    objects = TeaManager()

    class Meta:
        proxy = True
        ordering = ["-seats"]
