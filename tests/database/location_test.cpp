#include "database/engine/location.h"
#include "tests/support/refusal.h"

#include <map>

namespace lotgate::db {
namespace {

TEST(Locations, AServersParametersAreReadAndItsPasswordIsNeverShown) {
    using Parameters = std::map<std::string, std::string>;
    EXPECT_EQ(serverParameters("postgres://li%20na:p%40ss@[::1]:5433/plant%202?sslmode=require"),
              (Parameters{{"user", "li na"},
                          {"password", "p@ss"},
                          {"host", "::1"},
                          {"port", "5433"},
                          {"dbname", "plant 2"},
                          {"sslmode", "require"}}));
    EXPECT_EQ(serverParameters("postgresql:///lots?host=/run/postgresql&user=a@b"),
              (Parameters{{"dbname", "lots"}, {"host", "/run/postgresql"}, {"user", "a@b"}}));
    EXPECT_EQ(serverParameters("postgresql://h:5432/lots?user=a@b").at("port"), "5432");
    for (const char* const location :
         {"postgresql://u:hunter2@h/d", "postgresql://u:hun@ter:/2#?@h/d", "postgresql://u@h/d?password=hunter2"}) {
        EXPECT_EQ(withoutPassword(location), "postgresql://u@h/d");
    }
    EXPECT_EQ(serverParameters(withPassword("postgresql://u@h/d?a=b", "x;y&z' @")).at("password"), "x;y&z' @");
    EXPECT_REFUSED(serverParameters("mysql://u:hunter2@h/d"), "postgresql://USER");
    EXPECT_REFUSED(serverParameters("postgresql://h:port/d"), "postgresql://USER");
}

TEST(Locations, ANetworkShareIsKnownByItsFileSystem) {
    for (const char* const type : {"nfs", "nfs4", "cifs", "smb3", "fuse.sshfs", "fuse.gvfsd-fuse"}) {
        EXPECT_TRUE(isNetworkFileSystem(type)) << type;
    }
    for (const char* const type : {"ext4", "btrfs", "xfs", "tmpfs", "overlay", "fuseblk", "zfs", "nfsd", ""}) {
        EXPECT_FALSE(isNetworkFileSystem(type)) << type;
    }
    EXPECT_EQ(shareWarning("/proc/no/such/lots.db"), "");
}

} // namespace
} // namespace lotgate::db
