#pragma once

#include "core/io/sheet/sheet.h"

namespace evolute {

/// The worksheets of an xls workbook of Excel 5 to 2003, as parseWorkbook() gives those of an xlsx.
/// `records` is its stream “Workbook” or “Book”, which [MS-XLS] specifies.
/// FreeXL is not used: it reads every cell with a formula as empty, and knows nothing of merged or hidden
/// cells.
std::vector<NamedSheet> parseXlsRecords(const QByteArray& records);

} // namespace evolute
