# Run by `cmake --install`, in the install script's scope. They are macros so that the manifest lists their files.
cmake_path(SET wold_deploy NORMALIZE "${CMAKE_CURRENT_LIST_DIR}/../deploy")
cmake_path(ABSOLUTE_PATH CMAKE_INSTALL_PREFIX NORMALIZE OUTPUT_VARIABLE wold_prefix)
string(REGEX REPLACE "/$" "" wold_prefix "${wold_prefix}")

macro(install_manual program staging)
  get_filename_component(name "${program}" NAME)
  file(MAKE_DIRECTORY "${staging}")
  execute_process(COMMAND "${wold_deploy}/man/make-page.sh" "${program}" OUTPUT_FILE "${staging}/${name}.1.gz"
                  COMMAND_ERROR_IS_FATAL ANY)
  file(INSTALL "${staging}/${name}.1.gz" DESTINATION "${wold_prefix}/share/man/man1" TYPE FILE)
  file(REMOVE_RECURSE "${staging}")
endmacro()

macro(install_unit staging)
  file(READ "${wold_deploy}/wold-server.service" unit)
  string(REGEX REPLACE "=/usr/bin/([a-z-]+)" "=\"${wold_prefix}/bin/\\1\"" unit "${unit}")
  file(WRITE "${staging}/wold-server.service" "${unit}")
  file(INSTALL "${staging}/wold-server.service" DESTINATION "${wold_prefix}/lib/systemd/system" TYPE FILE)
  file(REMOVE_RECURSE "${staging}")
endmacro()

# The fonts stay their own package's. Debian wants a link within /usr to be relative.
macro(link_fonts folder)
  set(target "${folder}")
  if(wold_prefix STREQUAL "/usr")
    file(RELATIVE_PATH target /usr/share/wold "${folder}")
  endif()
  file(CREATE_LINK "${target}" "$ENV{DESTDIR}${wold_prefix}/share/wold/fonts" SYMBOLIC)
  list(APPEND CMAKE_INSTALL_MANIFEST_FILES "${wold_prefix}/share/wold/fonts")
endmacro()
