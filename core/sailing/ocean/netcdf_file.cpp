#include "core/sailing/ocean/netcdf_file.h"

#include "core/base/gzip.h"
#include "core/base/text.h"
#include "core/numerics/parallel.h"

#include <netcdf.h>
#include <netcdf_mem.h>

#include <QFile>
#include <QFileInfo>
#include <QMap>
#include <QThreadPool>

#include <algorithm>
#include <cmath>
#include <future>

namespace evolute {
namespace {

QThreadPool& libraryThread()
{
    static QThreadPool pool;
    [[maybe_unused]] static const bool isSetUp = (pool.setMaxThreadCount(1), pool.setExpiryTimeout(-1), true);
    return pool;
}

/// The library allows one thread at a time, and HDF5 under it prints its inner errors on any but the first.
template <typename Work>
auto onLibraryThread(const Work& work)
{
    std::packaged_task<decltype(work())()> task(work);
    startOn(libraryThread(), [&task] { task(); }).wait();
    return task.get_future().get();
}

void require(int status)
{
    if (status != NC_NOERR)
        throw Error(Text::tr("the file is damaged, or is not NetCDF (%1)").arg(nc_strerror(status)));
}

bool isNumeric(nc_type type)
{
    return type != NC_CHAR && type >= NC_BYTE && type <= NC_UINT64;
}

void readAttribute(int file, NetcdfFile::Variable& variable, int index)
{
    std::array<char, NC_MAX_NAME + 1> name{};
    nc_type type = NC_NAT;
    std::size_t length = 0;
    require(nc_inq_attname(file, variable.id, index, name.data()));
    require(nc_inq_att(file, variable.id, name.data(), &type, &length));
    if (length == 0 || length > 10'000)
        return;
    if (type == NC_CHAR) {
        std::string text(length, '\0');
        require(nc_get_att_text(file, variable.id, name.data(), text.data()));
        variable.texts[name.data()] = QString::fromUtf8(text.c_str());
    } else if (type == NC_STRING) {
        std::vector<char*> texts(length);
        require(nc_get_att_string(file, variable.id, name.data(), texts.data()));
        variable.texts[name.data()] = QString::fromUtf8(texts[0]);
        nc_free_string(length, texts.data());
    } else if (isNumeric(type)) {
        std::vector<double> numbers(length);
        require(nc_get_att_double(file, variable.id, name.data(), numbers.data()));
        variable.numbers[name.data()] = numbers;
        variable.attributeTypes[name.data()] = type;
    }
}

/// An attribute's numbers, even where they were written as text.
std::vector<double> attributeNumbers(const NetcdfFile::Variable& variable, const char* name)
{
    bool isNumber = false;
    const double written = variable.text(name).toDouble(&isNumber);
    return isNumber ? std::vector{written} : variable.numbers.value(name);
}

/// By the CF conventions, what is missing is known before it is scaled.
void unpack(const NetcdfFile::Variable& variable, std::vector<double>& values)
{
    const auto first = [&](const char* name, double usual) {
        const std::vector<double> numbers = attributeNumbers(variable, name);
        return numbers.empty() ? usual : numbers.front();
    };
    const int type = variable.type;
    std::vector<double> fills = attributeNumbers(variable, "missing_value");
    fills.push_back(first("_FillValue", type == NC_SHORT    ? NC_FILL_SHORT
                                        : type == NC_USHORT ? NC_FILL_USHORT
                                        : type == NC_INT    ? NC_FILL_INT
                                                            : NAN));
    if (type == NC_FLOAT)
        for (double& fill : fills)
            fill = std::abs(fill) < 1e38 ? static_cast<float>(fill) : fill;
    const double wrap = variable.text("_Unsigned").toLower() != "true" ? 0
                        : type == NC_BYTE                              ? 0x1p8
                        : type == NC_SHORT                             ? 0x1p16
                                                                       : 0;
    const double scale = first("scale_factor", 1);
    const double offset = first("add_offset", 0);
    const auto unwrapped = [wrap](double value) { return value < 0 ? value + wrap : value; };
    const std::vector<double> range = attributeNumbers(variable, "valid_range");
    const std::array bounds{range.size() == 2 ? range[0] : first("valid_min", NAN),
                            range.size() == 2 ? range[1] : first("valid_max", NAN)};
    // The valid range of packed numbers should itself be packed, and of their type, but often is neither.
    const double reach = std::fmax(std::abs(bounds[0]), std::abs(bounds[1]));
    const char* name = range.size() == 2 ? "valid_range" : std::isnan(bounds[0]) ? "valid_max" : "valid_min";
    const bool rangeIsPacked = reach > 1000 || (variable.attributeTypes.value(name) == type &&
                                                (wrap > 0 || reach * std::abs(scale) >= 0.25));
    const bool isAxis = variable.dimensions.size() < 2; // whose stated range is often a rounded one
    for (double& value : values) {
        const double unpacked = unwrapped(value) * scale + offset;
        const bool isInvalid =
            rangeIsPacked ? unwrapped(value) < unwrapped(bounds[0]) || unwrapped(value) > unwrapped(bounds[1])
                          : unpacked < bounds[0] || unpacked > bounds[1];
        const bool missing = std::ranges::find(fills, value) != fills.end() || !(std::abs(value) < 1e30) ||
                             (!isAxis && isInvalid);
        value = missing ? NAN : unpacked;
    }
}

} // namespace

NetcdfFile::NetcdfFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error(Text::tr("cannot be read: %1").arg(file.errorString()));
    if (isGzip(file.peek(3))) {
        limits::fileMegabytes.check(file.size() / 1'000'000);
        m_unpacked = gunzipped(file.readAll(), limits::fileMegabytes);
    }
    // The library would fetch anything that looks like an address, and a whole path never does.
    require(onLibraryThread([&] {
        if (!m_unpacked.isEmpty())
            return nc_open_mem("unpacked", NC_NOWRITE, m_unpacked.size(), m_unpacked.data(), &m_id);
        return nc_open(QFile::encodeName(QFileInfo(path).canonicalFilePath()).constData(), NC_NOWRITE, &m_id);
    }));
    try {
        checkLength(path);
    } catch (const Error&) {
        onLibraryThread([&] { nc_close(m_id); });
        throw;
    }
}

NetcdfFile::~NetcdfFile()
{
    onLibraryThread([&] { nc_close(m_id); });
}

void NetcdfFile::checkLength(const QString& path) const
{
    // The classic formats give zeros for whatever lies past the end of a file that was cut short.
    int format = 0;
    require(onLibraryThread([&] { return nc_inq_format(m_id, &format); }));
    if (format == NC_FORMAT_NETCDF4 || format == NC_FORMAT_NETCDF4_CLASSIC)
        return;
    double needed = 0;
    for (const Variable& variable : variables()) {
        std::size_t size = 0;
        require(onLibraryThread([&] { return nc_inq_type(m_id, variable.type, nullptr, &size); }));
        auto bytes = static_cast<double>(size);
        for (const int dimension : variable.dimensions)
            bytes *= static_cast<double>(dimensionSize(dimension));
        needed += bytes;
    }
    if (const auto size =
            static_cast<double>(m_unpacked.isEmpty() ? QFileInfo(path).size() : m_unpacked.size());
        size < needed)
        throw Error(Text::tr("the file is cut short: it has %1 bytes, and its data need %2")
                        .arg(figure(size), figure(needed)));
}

std::vector<NetcdfFile::Variable> NetcdfFile::variables() const
{
    return onLibraryThread([&] {
        int count = 0;
        require(nc_inq_nvars(m_id, &count));
        std::vector<Variable> variables;
        for (int id = 0; id < count; ++id) {
            std::array<char, NC_MAX_NAME + 1> name{};
            Variable variable{id};
            int rank = 0;
            int attributes = 0;
            require(nc_inq_var(m_id, id, name.data(), &variable.type, &rank, nullptr, &attributes));
            if (!isNumeric(variable.type))
                continue;
            variable.name = QString::fromUtf8(name.data());
            variable.dimensions.resize(rank);
            require(nc_inq_vardimid(m_id, id, variable.dimensions.data()));
            for (int index = 0; index < attributes; ++index)
                readAttribute(m_id, variable, index);
            variables.push_back(std::move(variable));
        }
        return variables;
    });
}

QString NetcdfFile::dimensionName(int dimension) const
{
    return onLibraryThread([&] {
        std::array<char, NC_MAX_NAME + 1> name{};
        require(nc_inq_dimname(m_id, dimension, name.data()));
        return QString::fromUtf8(name.data());
    });
}

std::size_t NetcdfFile::dimensionSize(int dimension) const
{
    return onLibraryThread([&] {
        std::size_t size = 0;
        require(nc_inq_dimlen(m_id, dimension, &size));
        return size;
    });
}

std::vector<double> NetcdfFile::read(const Variable& variable, const std::vector<std::size_t>& start,
                                     const std::vector<std::size_t>& count) const
{
    std::size_t size = 1;
    for (const std::size_t length : count)
        size *= length;
    std::vector<double> values(size);
    onLibraryThread([&] {
        require(count.empty()
                    ? nc_get_var_double(m_id, variable.id, values.data())
                    : nc_get_vara_double(m_id, variable.id, start.data(), count.data(), values.data()));
    });
    unpack(variable, values);
    return values;
}

std::vector<double> NetcdfFile::readAxis(const Variable& variable) const
{
    if (variable.dimensions.empty())
        return read(variable, {}, {});
    const std::size_t size = dimensionSize(variable.dimensions[0]);
    if (size == 0 || size > 1'000'000)
        throw Error(
            Text::tr("“%1” has %2 values, and an axis may have 1 to 1,000,000").arg(variable.name).arg(size));
    return read(variable, {0}, {size});
}

void NetcdfFile::expectSmallReads(const Variable& variable) const
{
    return onLibraryThread([&] {
        int storage = NC_CONTIGUOUS;
        int compressed = 0;
        std::size_t bytes = 0;
        std::vector<std::size_t> chunk(variable.dimensions.size());
        if (nc_inq_var_chunking(m_id, variable.id, &storage, chunk.data()) != NC_NOERR ||
            storage != NC_CHUNKED)
            return;
        require(nc_inq_var_deflate(m_id, variable.id, nullptr, &compressed, nullptr));
        require(nc_inq_type(m_id, variable.type, nullptr, &bytes));
        for (const std::size_t length : chunk)
            bytes *= length;
        // A plain chunk that does not fit the cache is read in part, which is what is wanted.
        constexpr std::size_t megabyte = 1 << 20;
        const std::size_t room =
            compressed != 0 ? std::clamp(bytes + megabyte, 16 * megabyte, 40 * megabyte) : megabyte;
        require(nc_set_var_chunk_cache(m_id, variable.id, room, 1009, 0.75F));
    });
}

} // namespace evolute
