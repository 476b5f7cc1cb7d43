#pragma once

#include "core/project/project.h"

namespace evolute {

/// Rises whenever an older release could no longer open the file whole.
inline constexpr int projectFormatVersion = 3;

bool isProjectFile(const QString& path);

/// The content of an `.evolute` file. Reading it back gives exactly the same project.
QByteArray projectText(const Project& project);
Project parseProject(const QByteArray& bytes);

/// Throws, naming the file, if it is damaged or comes from a newer release.
Project loadProject(const QString& path);
/// Throws if it fails, and leaves any older file as it was.
/// Data files are named relative to the project if they lie in its folder or below, or are among
/// `keepRelative`.
void saveProject(const Project& project, const QString& path, const QStringList& keepRelative = {});
/// The whole paths of the data files that a project file names relative to itself.
QStringList relativeDataFiles(const QString& path);

} // namespace evolute
