"""The schema.org description of the dataset, for search engines."""

from gammaseq import about
from gammaseq.citation import Citation, Release
from gammaseq.dataset import files, schemas, tables


def _download(file: files.Written, site_url: str | None) -> dict[str, object]:
    return {
        "@type": "DataDownload",
        "name": file.path,
        "encodingFormat": file.media_type,
        "contentUrl": f"{site_url or ''}data/{file.path}",
        "sha256": file.sha256,
    }


def dataset(
    release: Release, written: list[files.Written], site_url: str | None
) -> dict[str, object]:
    return {
        "@context": "https://schema.org",
        "@type": "Dataset",
        "name": about.TITLE,
        "description": f"{tables.DESCRIPTION} {Citation(release).note}",
        "version": release.version,
        "license": about.DATA_LICENCE_URL,
        "isAccessibleForFree": True,
        "creator": {"@type": "Organization", "name": about.AUTHOR},
        "keywords": ["gamma function", "Z-transform", "complementary Bell numbers"],
        "variableMeasured": [field.name for field in schemas.TERM_FIELDS],
        "distribution": [_download(file, site_url) for file in written],
        **({"url": site_url} if site_url else {}),
    }
