#pragma once

#include <filesystem>
#include <map>
#include <string>

/// A location is a file's name, or a URL such as postgresql://user@host:5432/name?sslmode=require.
namespace lotgate::db {

enum class Engine { Sqlite, Postgres };

Engine engineOf(const std::string& location);

/// By libpq's keywords: host, port, dbname, user, password and any options. Throws Refusal, never quoting the password.
std::map<std::string, std::string> serverParameters(const std::string& location);

/// The form for every message, record and setting.
std::string withoutPassword(const std::string& location);

/// `location` must have none.
std::string withPassword(const std::string& location, const std::string& password);

/// A file's stem or a server's database, in letters that any file name may have.
std::string shortNameOf(const std::string& location);

/// Beside a file. For a server, in the user's data folder.
std::filesystem::path usualBackupFolder(const std::string& location);

/// By the name that /proc/mounts gives it.
bool isNetworkFileSystem(const std::string& type);

/// Empty unless the location is a file on a network share.
std::string shareWarning(const std::string& location);

} // namespace lotgate::db
