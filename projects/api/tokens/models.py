from django.db import models
from django.utils import timezone

from projects.accounts.models import User


class Token(models.Model):
    """Only the SHA-256 of its secret is kept. `ending` lets its owner tell which one it is."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=60)
    digest = models.CharField(max_length=64, unique=True)
    ending = models.CharField(max_length=4)
    created_at = models.DateTimeField(auto_now_add=True)
    used_on = models.DateField(null=True)
    last_day = models.DateField(null=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    @property
    def has_expired(self) -> bool:
        return self.last_day is not None and self.last_day < timezone.localdate()
