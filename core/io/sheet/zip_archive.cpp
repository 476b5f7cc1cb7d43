#include "core/io/sheet/zip_archive.h"

#include "core/base/error.h"
#include "core/base/limits.h"

#include <zip.h>

namespace evolute {

ZipArchive::ZipArchive(QByteArray bytes) : m_bytes(std::move(bytes)), m_archive(nullptr, zip_discard)
{
    zip_source_t* source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr);
    m_archive.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!m_archive) {
        zip_source_free(source);
        throw Error(Text::tr("the file is damaged or cut short"));
    }
}

std::optional<QByteArray> ZipArchive::read(const QString& name) const
{

    zip_stat_t status;
    if (zip_stat(m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &status) != 0)
        return std::nullopt;
    m_unpacked += static_cast<qint64>(std::min<zip_uint64_t>(status.size, 1ULL << 50U));
    limits::workbookMegabytes.check(m_unpacked / 1'000'000);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(m_archive.get(), status.index, 0), zip_fclose);
    // The checksum is tested only on reading past the end.
    QByteArray content(static_cast<qsizetype>(status.size), 0);
    char beyond = 0;
    if (!file || zip_fread(file.get(), content.data(), status.size) != content.size() ||
        zip_fread(file.get(), &beyond, 1) != 0)
        throw Error(Text::tr("the file is damaged in %1").arg(name));
    return content;
}

QByteArray zipped(const QMap<QString, QByteArray>& members)
{
    const auto require = [](bool succeeded) {
        if (!succeeded)
            throw Error(Text::tr("the workbook could not be packed"));
    };
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> target(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    std::unique_ptr<zip_t, void (*)(zip_t*)> archive(
        target ? zip_open_from_source(target.get(), ZIP_TRUNCATE, nullptr) : nullptr, zip_discard);
    require(archive != nullptr);
    zip_source_keep(target.get()); // closing the archive gives up one reference
    for (auto member = members.begin(); member != members.end(); ++member) {
        zip_source_t* source = zip_source_buffer(archive.get(), member->constData(), member->size(), 0);
        const bool added = source && zip_file_add(archive.get(), member.key().toUtf8().constData(), source,
                                                  ZIP_FL_ENC_UTF_8) >= 0;
        if (!added)
            zip_source_free(source);
        require(added);
    }
    require(zip_close(archive.get()) == 0);
    std::ignore = archive.release();

    zip_stat_t status;
    require(zip_source_stat(target.get(), &status) == 0 && zip_source_open(target.get()) == 0);
    QByteArray bytes(static_cast<qsizetype>(status.size), 0);
    const zip_int64_t count = zip_source_read(target.get(), bytes.data(), status.size);
    zip_source_close(target.get());
    require(count == bytes.size());
    return bytes;
}

} // namespace evolute
