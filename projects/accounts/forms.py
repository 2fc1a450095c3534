from typing import TYPE_CHECKING, Any

from django import forms
from django.contrib.auth import password_validation
from django.contrib.auth.forms import AuthenticationForm, SetPasswordForm
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from projects.accounts.models import User
from projects.accounts.passwords import confirm_password, login_attempt
from projects.refusals import Refused
from projects.throttle.limits import Throttled

if TYPE_CHECKING:
    _UserForm = forms.ModelForm[User]
    _SetPasswordForm = SetPasswordForm[User]
else:
    _UserForm = forms.ModelForm
    _SetPasswordForm = SetPasswordForm

_PASSWORD_RULE = _("At least 8 characters, and not a common one.")


def _new_password(label: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": "new-password"})
    return forms.CharField(label=label, strip=False, widget=widget)


def _present_password() -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": "current-password"})
    return forms.CharField(label=_("Present password"), strip=False, widget=widget)


def _confirmed(user: User, password: str) -> str:
    try:
        confirm_password(user, password)
    except Refused as refusal:
        raise forms.ValidationError(str(refusal)) from None
    return password


class LoginForm(AuthenticationForm):
    def clean(self) -> dict[str, Any]:
        if self.errors or self.request is None:
            return self.cleaned_data
        try:
            with login_attempt(self.request, self.cleaned_data["username"]):
                return super().clean()
        except Throttled as refusal:
            raise forms.ValidationError(str(refusal)) from None


class ForgottenPasswordForm(forms.Form):
    email = forms.EmailField(label=_("Email"), widget=forms.EmailInput({"autofocus": True}))


class NewPasswordForm(_SetPasswordForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = _PASSWORD_RULE
        self.fields["new_password2"].help_text = ""


class ChangePasswordForm(NewPasswordForm):
    old_password = _present_password()

    field_order = ["old_password"]

    def clean_old_password(self) -> str:
        return _confirmed(self.user, self.cleaned_data["old_password"])


class AddressForm(forms.Form):
    """It asks for the password because whoever reads this mailbox can choose a new one."""

    email = forms.EmailField(label=_("Email"), max_length=254, required=False)
    password = _present_password()

    def __init__(self, user: User, data: QueryDict | None = None) -> None:
        super().__init__(data, initial={"email": user.email})
        self.user = user

    def clean_password(self) -> str:
        return _confirmed(self.user, self.cleaned_data["password"])

    def save(self) -> None:
        self.user.email = self.cleaned_data["email"]
        self.user.save(update_fields=["email"])


class AccountForm(_UserForm):
    """The name is required because it goes into the signing certificate."""

    first_name = forms.CharField(label=_("First name"), max_length=30)
    last_name = forms.CharField(label=_("Last name"), max_length=33)
    password1 = _new_password(_("Password"))
    password2 = _new_password(_("Password again"))

    class Meta:
        model = User
        fields: tuple[str, ...] = ("username", "first_name", "last_name", "email")
        help_texts = {"username": ""}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password1"].help_text = _PASSWORD_RULE
        if self.instance.pk:
            self.fields["password1"].help_text = _(
                "Leave it blank to keep the present one. A new one revokes the API tokens."
            )
            self.fields["password1"].required = self.fields["password2"].required = False

    def clean(self) -> dict[str, Any] | None:
        password = self.cleaned_data.get("password1", "")
        if password != self.cleaned_data.get("password2", ""):
            self.add_error("password2", _("The two passwords differ."))
        elif password:
            named = User(username=self.cleaned_data.get("username", ""))
            try:
                password_validation.validate_password(password, named)
            except forms.ValidationError as error:
                self.add_error("password1", error)
        return super().clean()

    def save(self, commit: bool = True) -> User:
        if self.cleaned_data["password1"]:
            self.instance.set_password(self.cleaned_data["password1"])
        return super().save(commit)


class UserForm(AccountForm):
    is_superuser = forms.BooleanField(
        label=_("Administrator"),
        required=False,
        help_text=_("Manages users, and sees every project."),
    )
    is_active = forms.BooleanField(
        label=_("May log in"),
        required=False,
        initial=True,
        help_text=_("Past signatures stay valid either way."),
    )

    class Meta(AccountForm.Meta):
        fields = (*AccountForm.Meta.fields, "is_superuser", "is_active")

    field_order = [*AccountForm.Meta.fields, "password1", "password2"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.is_demo:
            self.fields["is_active"].disabled = True
            self.fields["is_active"].help_text = _("A demo account is open only during the demo.")
