# Two components, server and client, which with their _debian parts become the packages wold-server and wold. The
# layout under the prefix is fixed, because programs look for share/wold beside their bin.

# The prefix is known only at install time, so cmake/install_steps.cmake makes what depends on it.
function(wold_install_step component call)
  install(CODE "include([[${PROJECT_SOURCE_DIR}/cmake/install_steps.cmake]])\n${call}" COMPONENT ${component})
endfunction()

function(wold_install_programs component package)
  install(TARGETS ${ARGN} DESTINATION bin COMPONENT ${component})
  foreach(program IN LISTS ARGN)
    wold_install_step(${component} "install_manual([[$<TARGET_FILE:${program}>]] [[${PROJECT_BINARY_DIR}/staging]])")
  endforeach()
  install(FILES deploy/debian/copyright DESTINATION share/doc/${package} COMPONENT ${component})
  install(FILES deploy/debian/lintian-overrides DESTINATION share/lintian/overrides RENAME ${package}
          COMPONENT ${component}_debian EXCLUDE_FROM_ALL)
  install(DIRECTORY docs/ DESTINATION share/doc/${package} COMPONENT ${component}
          FILES_MATCHING PATTERN *.md PATTERN gallery EXCLUDE)
endfunction()

wold_install_programs(server wold-server wold-server woldctl wold-bot)
install(FILES assets/monsters.toml assets/server.toml DESTINATION share/wold COMPONENT server)
wold_install_step(server "install_unit([[${PROJECT_BINARY_DIR}/staging]])")
# Only in the package, where dpkg keeps the host's changes. `cmake --install` would write over them.
install(FILES assets/server.toml DESTINATION /etc/wold COMPONENT server_debian EXCLUDE_FROM_ALL)
set(CPACK_COMPONENTS_ALL server server_debian)

if(WOLD_CLIENT)
  wold_install_programs(client wold wold)
  install(DIRECTORY shaders ${PROJECT_BINARY_DIR}/share/wold/textures ${PROJECT_BINARY_DIR}/share/wold/models
          DESTINATION share/wold COMPONENT client)
  wold_install_step(client "link_fonts([[${DEJAVU_FOLDER}]])")
  install(FILES deploy/wold.desktop DESTINATION share/applications COMPONENT client)
  install(FILES deploy/wold.svg DESTINATION share/icons/hicolor/scalable/apps COMPONENT client)
  list(APPEND CPACK_COMPONENTS_ALL client client_debian)
endif()

set(CPACK_PACKAGE_CONTACT "The Wold project" CACHE STRING "The packages' Maintainer field")
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_STRIP_FILES ON)
# With DESTDIR, the install steps see the real prefix rather than a staging folder.
set(CPACK_SET_DESTDIR ON)
set(CPACK_INSTALL_PREFIX /usr)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "persistent voxel world with rolling land")

set(CPACK_COMPONENT_SERVER_GROUP host)
set(CPACK_COMPONENT_SERVER_DEBIAN_GROUP host)
set(CPACK_DEBIAN_HOST_PACKAGE_NAME wold-server)
set(CPACK_DEBIAN_HOST_PACKAGE_DEPENDS passwd)
set(CPACK_DEBIAN_HOST_PACKAGE_CONTROL_EXTRA conffiles postinst prerm postrm)
list(TRANSFORM CPACK_DEBIAN_HOST_PACKAGE_CONTROL_EXTRA PREPEND ${PROJECT_SOURCE_DIR}/deploy/debian/)
set(CPACK_DEBIAN_HOST_DESCRIPTION "Wold is a game in which many players build one world together.
This package hosts a world: the server, its systemd unit, the woldctl remote
console and the wold-bot load tester. It needs no graphics.")

set(CPACK_COMPONENT_CLIENT_GROUP game)
set(CPACK_COMPONENT_CLIENT_DEBIAN_GROUP game)
set(CPACK_DEBIAN_GAME_PACKAGE_NAME wold)
# GLFW opens libGL at run time, where dpkg-shlibdeps cannot see it.
set(CPACK_DEBIAN_GAME_PACKAGE_DEPENDS "fonts-dejavu-core, libgl1")
set(CPACK_DEBIAN_GAME_PACKAGE_SUGGESTS wold-server)
set(CPACK_DEBIAN_GAME_DESCRIPTION "Wold is a game in which many players build one world together.
This package is the game itself, which joins a server. It needs OpenGL 4.5.")

include(CPack)
