from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("projects", "0002_append_only")]

    operations = [migrations.AddField("token", "last_day", models.DateField(null=True))]
