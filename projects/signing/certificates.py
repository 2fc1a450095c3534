"""Issues certificates, and unlocks their keys.

A personal key is stored encrypted under its owner's password, so nobody who holds the database can
sign with it. The authority's key is encrypted under the installation's secret.
"""

import secrets
from dataclasses import dataclass
from datetime import timedelta

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.asymmetric.types import PrivateKeyTypes
from cryptography.hazmat.primitives.kdf.scrypt import Scrypt
from django.conf import settings
from django.utils import timezone

from projects.accounts.models import User
from projects.accounts.passwords import confirm_password
from projects.signing.models import Certificate

_PERSONAL_VALIDITY = timedelta(days=10 * 365)
_AUTHORITY_VALIDITY = timedelta(days=30 * 365)
# A signature is checked against its certificate long after it is made.
_LEAST_VALIDITY_LEFT = timedelta(days=5 * 365)
_LONGEST_NAME_IN_BYTES = 64
_SALT_BYTES = 16
_PKCS8 = serialization.PrivateFormat.PKCS8


@dataclass(frozen=True)
class Credential:
    certificate: Certificate
    key: rsa.RSAPrivateKey


def credential_of(user: User, password: str) -> Credential:
    """A first signature, a new password or a new name each get a new certificate."""
    confirm_password(user, password)
    name = str(user).encode()[:_LONGEST_NAME_IN_BYTES].decode(errors="ignore")
    current = _unlock(user.certificates.last(), password, _LEAST_VALIDITY_LEFT)
    if current and str(current.certificate) == name:
        return current
    subject = [
        x509.NameAttribute(x509.NameOID.COMMON_NAME, name),
        x509.NameAttribute(x509.NameOID.USER_ID, user.username),
    ]
    return _issue(x509.Name(subject), password, user, authority())


def authority() -> Credential:
    latest = Certificate.objects.filter(owner=None).last()
    if current := _unlock(latest, settings.SECRET_KEY, _PERSONAL_VALIDITY):
        return current
    name = x509.NameAttribute(x509.NameOID.COMMON_NAME, f"hydroweb CA {secrets.token_hex(4)}")
    return _issue(x509.Name([name]), settings.SECRET_KEY, None, None)


def exported_key(of_authority: Certificate, secret: str) -> bytes | None:
    """Unencrypted, to go to an installation with another secret. `None` if this is not its own."""
    if key := _key_of(of_authority, secret):
        return key.private_bytes(serialization.Encoding.PEM, _PKCS8, serialization.NoEncryption())
    return None


def sealed(pem: bytes, passphrase: str) -> bytes:
    """An exported key encrypted as a stored one is, after its salt."""
    locked = _locked(serialization.load_pem_private_key(pem, None), passphrase)
    return locked["salt"] + locked["locked_key"]


def unsealed(content: bytes, passphrase: str) -> bytes | None:
    """`None` if it has another passphrase."""
    stored = Certificate(salt=content[:_SALT_BYTES], locked_key=content[_SALT_BYTES:])
    return exported_key(stored, passphrase)


def adopt_authority_key(pem: bytes) -> None:
    """Encrypts an exported key under this installation's secret."""
    key = serialization.load_pem_private_key(pem, None)
    for each in Certificate.objects.filter(owner=None):
        if each.parsed.public_key() == key.public_key():
            Certificate.objects.filter(pk=each.pk).update(**_locked(key, settings.SECRET_KEY))


def _issue(
    subject: x509.Name, secret: str, owner: User | None, issuer: Credential | None
) -> Credential:
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    signing_key, is_authority = issuer.key if issuer else key, issuer is None
    now = timezone.now()
    usage = x509.KeyUsage(
        digital_signature=not is_authority,
        content_commitment=not is_authority,
        key_cert_sign=is_authority,
        crl_sign=is_authority,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        encipher_only=False,
        decipher_only=False,
    )
    issued = (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(issuer.certificate.parsed.subject if issuer else subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - timedelta(minutes=5))
        .not_valid_after(now + (_AUTHORITY_VALIDITY if is_authority else _PERSONAL_VALIDITY))
        .add_extension(x509.BasicConstraints(is_authority, 0 if is_authority else None), True)
        .add_extension(usage, True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), False)
        .add_extension(
            x509.AuthorityKeyIdentifier.from_issuer_public_key(signing_key.public_key()), False
        )
        .sign(signing_key, hashes.SHA256())
    )
    certificate = Certificate.objects.create(
        owner=owner,
        issuer=issuer.certificate if issuer else None,
        der=issued.public_bytes(serialization.Encoding.DER),
        **_locked(key, secret),
    )
    return Credential(certificate, key)


def _unlock(certificate: Certificate | None, secret: str, needed: timedelta) -> Credential | None:
    """`None` if there is no certificate, if it ends too soon, or if it has another secret."""
    if certificate is None or certificate.parsed.not_valid_after_utc < timezone.now() + needed:
        return None
    key = _key_of(certificate, secret)
    return Credential(certificate, key) if key else None


def _locked(key: PrivateKeyTypes, secret: str) -> dict[str, bytes]:
    salt = secrets.token_bytes(_SALT_BYTES)
    encryption = serialization.BestAvailableEncryption(_passphrase(secret, salt))
    locked_key = key.private_bytes(serialization.Encoding.DER, _PKCS8, encryption)
    return {"locked_key": locked_key, "salt": salt}


def _key_of(certificate: Certificate, secret: str) -> rsa.RSAPrivateKey | None:
    passphrase = _passphrase(secret, bytes(certificate.salt))
    try:
        key = serialization.load_der_private_key(bytes(certificate.locked_key), passphrase)
    except ValueError:
        return None
    assert isinstance(key, rsa.RSAPrivateKey)
    return key


def _passphrase(secret: str, salt: bytes) -> bytes:
    """PKCS #8 alone stretches a password so little that a key would be the easy way to guess it."""
    return Scrypt(salt, length=32, n=2**16, r=8, p=1).derive(secret.encode()).hex().encode()
