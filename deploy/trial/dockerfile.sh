# shellcheck shell=bash
# Follows deploy/Dockerfile without a container engine: each stage is a machine of machine.sh. It knows only the
# instructions that the file uses, and refuses others. Source this file.
: "${work:?}" "${root:?}"

# exec_form '["a", "b"]' prints one word a line.
exec_form() {
  grep -o '"[^"]*"' <<<"$1" | tr -d '"'
}

# copy_step STAGE FOLDER [--from=STAGE] SOURCE... DESTINATION
copy_step() {
  local stage=$1 folder=$2 from=$root source destination=${*: -1}
  shift 2
  [[ $1 != --from=* ]] || { from=$work/docker-${1#--from=} && shift; }
  [[ $destination == /* ]] || destination=$folder/$destination
  mkdir -p "$work/$stage$destination"
  for source in "${@:1:$#-1}"; do
    if [[ $source == . ]]; then
      sed 's|^|./|' "$root/.dockerignore" | tar -C "$from" -c --anchored -X - . | tar -C "$work/$stage$destination" -x
    else
      # shellcheck disable=SC2086 # a source may be a pattern
      cp -a "$from"/$source "$work/$stage$destination"
    fi
  done
}

# Leaves the last stage in the machine docker-image, and how to run it in the image_ variables.
# shellcheck disable=SC2034
follow_dockerfile() {
  local instruction rest words stage
  # Without -r, read joins continued lines as Docker does.
  # shellcheck disable=SC2162
  while read instruction rest; do
    read -ra words <<<"$rest"
    case $instruction in
      "" | "#"* | EXPOSE) ;;
      FROM)
        [[ ${words[0]} == debian:12-slim ]] || die "debootstrap cannot stand in for ${words[0]}."
        stage=docker-${words[2]:-image} image_user=root image_folder=/
        new_machine "$stage"
        ;;
      WORKDIR) image_folder=$rest && mkdir -p "$work/$stage$rest" ;;
      USER) image_user=$rest ;;
      COPY) copy_step "$stage" "$image_folder" "${words[@]}" ;;
      RUN) inside --user "$image_user" "$stage" "$image_folder" sh -c "$rest" ;;
      VOLUME) image_volume=$rest ;;
      HEALTHCHECK) image_health=$(exec_form "$rest") ;;
      ENTRYPOINT) image_entry=$(exec_form "$rest") ;;
      CMD) image_command=$(exec_form "$rest") ;;
      *) die "The trial does not know the Dockerfile's $instruction. Add it to deploy/trial/dockerfile.sh." ;;
    esac
  done <"$root/deploy/Dockerfile"
}
